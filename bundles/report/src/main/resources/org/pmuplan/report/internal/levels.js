/** For the highest voltages that have lines. They differ from the colours of the buses. */
const LEVEL_COLOURS = ['#a23b8c', '#7f9a2e', '#b98552'];

/** Gives each bus and branch its level, and returns the levels, the highest first. A branch has its lower voltage. */
function sortIntoLevels(grid) {
  const levels = d3.sort(new Set(grid.buses.map(bus => bus.kv)), kv => -kv)
    .map(kv => ({kv, shown: true, colour: INK.line, weight: 1}));
  const byKv = d3.index(levels, level => level.kv);
  grid.buses.forEach(bus => bus.level = byKv.get(bus.kv));
  grid.branches.forEach(branch => branch.level = byKv.get(Math.min(branch.from.kv, branch.to.kv)));
  const withLines = new Set(grid.branches.filter(branch => branch.kind.endsWith('line')).map(line => line.level));
  const ranked = withLines.size > 1 ? levels.filter(level => withLines.has(level)) : [];
  ranked.slice(0, Math.min(LEVEL_COLOURS.length, ranked.length - 1))
    .forEach((level, rank) => Object.assign(level, {colour: LEVEL_COLOURS[rank], weight: rank ? 1.25 : 1.9}));
  return levels;
}

/** A box for each level, which is its legend too. */
function offerLevels(levels, onChange) {
  if (levels.length < 2) {
    return;
  }
  const labels = d3.select('#levels').selectAll('label').data(levels).join('label');
  labels.append('input').attr('type', 'checkbox').property('checked', true).on('change', (event, level) => {
    level.shown = event.target.checked;
    onChange();
  });
  labels.append('i').style('background', level => level.colour);
  labels.append('span').text(level => `${d3.format('.2~f')(level.kv)} kV`);
}

function isShown(thing) {
  if (thing.type === 'branch') {
    return isShown(thing.from) && isShown(thing.to);
  }
  return thing.type === 'bus' ? thing.level.shown : thing.buses.some(isShown);
}
