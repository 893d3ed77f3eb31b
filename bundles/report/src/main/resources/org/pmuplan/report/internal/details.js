// The panel beside the diagram. Names reach the page only through d3's text(), never as markup.

const MOST_MATCHES = 8;

function titleOf(thing) {
  return thing.name ?? thing.id;
}

function kindOf(thing) {
  return (thing.kind ?? thing.type).replace('-', ' ');
}

function showLegend(grid, step, layer) {
  const styled = d3.rollup(grid.buses.filter(bus => !bus.fictitious), d => d.length, layer.styleOf);
  const ends = d3.rollup(step.ends, d => d.length, letter => letter);
  const entries = [
    {label: 'Substation to open', shape: 'ring', colour: INK.openedFill, count: step.bills.length},
    {label: 'Prohibited site', shape: 'cross', count: grid.substations.flatMap(prohibitedIn).length},
    ...Object.entries(ENDS).map(([letter, style]) => ({...style, shape: 'bar', count: ends.get(letter)})),
    ...layer.legend.map(style => ({...style, shape: 'dot', count: styled.get(style)})),
    {label: 'Junction, needs no device', shape: 'speck', colour: INK.line,
      count: d3.sum(grid.buses, bus => bus.fictitious)},
  ];
  const items = d3.select('#legend').text('').selectAll('li').data(entries.filter(entry => entry.count)).join('li');
  items.append('i').attr('class', entry => entry.shape).style('background', entry => entry.colour);
  items.append('span').text(entry => entry.label);
  items.append('b').text(entry => d3.format(',')(entry.count));
}

/** Lists the equipment whose id or name holds the text, the closest first, and returns it. */
function showMatches(grid, typed, choose) {
  const wanted = typed.trim().toLowerCase();
  const spare = thing => d3.min([thing.id, thing.name ?? ''],
    text => text.toLowerCase().includes(wanted) ? text.length - wanted.length : undefined);
  const all = [...grid.substations.filter(place => place.buses.length), ...grid.buses, ...grid.branches];
  const matches = wanted ? d3.sort(all.filter(thing => spare(thing) !== undefined), spare) : [];
  const list = d3.select('#matches').text('');
  const buttons = list.selectAll('button').data(matches.slice(0, MOST_MATCHES)).join('button')
    .on('click', (_, thing) => choose(thing));
  buttons.append('span').text(titleOf);
  buttons.append('small').text(kindOf);
  if (wanted && !matches.length) {
    list.append('p').text('Nothing matches.');
  } else if (matches.length > MOST_MATCHES) {
    list.append('p').text(`and ${d3.format(',')(matches.length - MOST_MATCHES)} more`);
  }
  return matches;
}

function showDetails(thing, step) {
  const panel = d3.select('#details').text('');
  if (!thing) {
    panel.append('p').attr('class', 'hint')
      .text('Click a substation for its details. Drag to move. Once you have clicked, the wheel zooms.');
    return;
  }
  panel.append('small').text(kindOf(thing));
  panel.append('h3').text(titleOf(thing));
  if (thing.name) {
    panel.append('p').attr('class', 'hint').text(thing.id);
  }
  if (thing.type === 'branch') {
    panel.append('ul').selectAll('li').data(thing.ends).join('li')
      .text(end => `At ${titleOf(end.bus)}: ${ENDS[step.ends[end.number]]?.label.toLowerCase() ?? 'not measured'}`);
    return;
  }
  if (thing.type === 'substation') {
    panel.append('p').text(thing.bill ? `To open: ${thing.bill.text}`
      : prohibitedIn(thing).includes(thing) ? 'Prohibited: it may not be opened' : 'Stays closed');
    if (thing.bill && step.isLast) {
      panel.append('div').attr('class', 'why').selectAll('p').data(thing.reasons).join('p').text(reason => reason);
      panel.append('button').attr('class', 'link').text('Work order').on('click', () => goToOrder(thing.number));
    }
  } else if (thing.type === 'bus' && !thing.fictitious) {
    panel.append('p').text(`In ${titleOf(thing.place)}`);
  }
  (thing.buses ?? [thing]).forEach(bus => describeBus(panel.append('div').attr('class', 'bus'), bus, step));
}

function describeBus(block, bus, step) {
  const letter = step.observed[bus.number];
  const head = block.append('p');
  head.append('i').attr('class', 'dot').style('background', bus.fictitious ? INK.line : OBSERVED[letter].colour);
  head.append('b').attr('title', bus.id).text(titleOf(bus));
  const watchers = new Set(bus.ends
    .filter(end => step.ends[end.number ^ 1] !== '-' && step.conducts[end.number >> 1] === 'y')
    .map(end => titleOf(end.far)));
  const measured = bus.ends.filter(end => step.ends[end.number] !== '-');
  const how = {
    m: measured.length ? 'measured, with the current in' : 'known from elsewhere',
    n: `seen from ${[...watchers].join(', ')}`,
    d: 'deduced from the equations',
    u: 'not observed',
  }[letter];
  block.append('p').text(`${d3.format('.1~f')(bus.kv)} kV, ${bus.fictitious ? 'fictitious, ' : ''}${how}`);
  if (bus.steps && step.isLast) {
    block.append('ol').selectAll('li').data(bus.steps).join('li').text(sentence => sentence);
  }
  if (bus.error !== undefined && step.isLast) {
    block.append('p').text(`Expected error ${bus.error}%`);
  }
  block.append('ul').selectAll('li').data(measured).join('li').attr('title', end => end.branch.id)
    .text(end => titleOf(end.branch) + (step.ends[end.number] === 'e' ? ' (existing)' : ''));
}
