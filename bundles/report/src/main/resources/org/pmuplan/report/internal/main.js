/** Links the data's indices up. A place is what the diagram draws as one: a substation, or a fictitious bus. */
function readGrid(data) {
  const places = data.substations.map((substation, number) => ({...substation, type: 'substation', number, buses: []}));
  const buses = data.buses.map((bus, number) =>
    ({...bus, type: 'bus', number, ends: [], place: places[bus.substation]}));
  const branches = data.branches.map(branch =>
    ({...branch, type: 'branch', from: buses[branch.from], to: buses[branch.to]}));
  branches.forEach((branch, number) => {
    branch.ends = [
      {number: 2 * number, branch, bus: branch.from, far: branch.to},
      {number: 2 * number + 1, branch, bus: branch.to, far: branch.from},
    ];
    branch.ends.forEach(end => end.bus.ends.push(end));
    if (branch.kind === 'transformer-leg') {
      branch.to.place ??= branch.from.place;
    }
  });
  for (const circuits of d3.group(branches, ({from, to}) => String(d3.sort([from.number, to.number]))).values()) {
    circuits.forEach((branch, i) => branch.lane = (i - (circuits.length - 1) / 2) / circuits.length);
  }
  const substations = [...places];
  for (const bus of buses) {
    if (!bus.place) {
      places.push(bus.place = {id: bus.id, type: 'junction', buses: []});
    }
    bus.fictitious = bus.substation < 0;
    bus.place.buses.push(bus);
    bus.place.position ??= bus.position;
  }
  return {substations, places: places.filter(place => place.buses.length), buses, branches};
}

function main() {
  const data = JSON.parse(document.getElementById('data').textContent);
  makeSortable(d3.select('#materials table'));
  drawCoverage(d3.select('#chart'), data);
  if (data.returns) {
    drawReturns(d3.select('#returns-chart'), data);
  }
  offerOrders();
  showDiagram(readGrid(data), data.steps);
  addEventListener('beforeprint', () => d3.selectAll('details:not(.long)').attr('open', ''));
}

main();
