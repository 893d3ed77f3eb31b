/** Shows one work order at a time, and prints one or all of them without the rest of the page. */
function offerOrders() {
  const print = which => () => {
    document.body.dataset.print = which;
    window.print();
  };
  d3.select('#order').on('change', showOrder);
  d3.select('#print-order').on('click', print('order'));
  d3.select('#print-orders').on('click', print('orders'));
  addEventListener('afterprint', () => delete document.body.dataset.print);
  showOrder();
}

function showOrder() {
  const chosen = d3.select('#order').node()?.selectedIndex;
  d3.selectAll('.order').classed('shown', (_, index) => index === chosen);
}

function goToOrder(substation) {
  d3.select('#order').property('value', substation);
  showOrder();
  document.getElementById('orders').scrollIntoView();
}
