/** A click on a heading sorts the rows by that column; another reverses them. */
function makeSortable(table) {
  const collator = new Intl.Collator('en', {numeric: true});
  const headings = table.selectAll('th');
  headings.each(function (_, column) {
    const heading = d3.select(this);
    const isNumber = heading.classed('number');
    const label = heading.text();
    heading.attr('data-label', label).text('').append('button').text(label).on('click', () => {
      const before = heading.attr('aria-sort');
      const descending = before ? before === 'ascending' : isNumber;
      headings.attr('aria-sort', null);
      heading.attr('aria-sort', descending ? 'descending' : 'ascending');
      const compare = isNumber ? d3.ascending : collator.compare;
      table.selectAll('tbody tr')
        .datum(function () {
          return isNumber ? Number(this.cells[column].dataset.value) : this.cells[column].textContent;
        })
        .sort((a, b) => descending ? compare(b, a) : compare(a, b));
    });
  });
}
