/** By the letters in the data. The colours stay apart for the colour-blind. */
const OBSERVED = {
  m: {label: 'Bus measured', colour: '#12407a'},
  n: {label: 'Bus seen from a neighbour', colour: '#4fb0d8'},
  d: {label: 'Bus deduced', colour: '#f0b429'},
  u: {label: 'Bus not observed', colour: '#c9302c'},
};
const ENDS = {
  p: {label: 'New measurement', colour: '#12407a'},
  e: {label: 'Existing measurement', colour: '#1b9e77'},
};
const INK = {line: '#b4bec9', opened: '#12407a', openedFill: '#dbe8f8', closedFill: '#f1f3f6', chosen: '#e8590c',
  prohibited: '#2b2b2b'};
const ERROR_COLOURS = ['#c7e9b4', '#5bbcc0', '#2a6fb0', '#5b2a86'];

/** A layer sorts the buses into styles, which are drawn in their order. */
function observationLayer(step) {
  return {styles: [...'ndmu'].map(letter => OBSERVED[letter]), legend: Object.values(OBSERVED),
    styleOf: bus => OBSERVED[step.observed[bus.number]]};
}

/** Of the complete plan. The first band ends at a round number from the median up, the next at 2 and 5 times that. */
function errorLayer(grid) {
  const first = d3.nice(0, d3.median(grid.buses, bus => bus.error), 2)[1];
  const ends = [1, 2, 5].map(times => +(first * times).toPrecision(3));
  const bands = ERROR_COLOURS.map((colour, i) =>
    ({colour, label: i < ends.length ? `Error up to ${ends[i]}%` : `Error above ${ends.at(-1)}%`}));
  const styles = [...bands, {...OBSERVED.u, label: 'Bus not recovered'}];
  return {styles, legend: styles,
    styleOf: bus => bus.error === undefined ? styles.at(-1) : bands[d3.bisectLeft(ends, bus.error)]};
}

/** Draws one frame. Symbols are sized in pixels, and grow only so far with the zoom. */
function paint(context, size, grid, view) {
  const {transform, step, layer, chosen} = view;
  const dot = Math.max(1.1, Math.min(7.5, (transform.k * LINK) ** 0.75 * 0.3));
  arrange(grid, transform, dot);
  const visible = grid.places.filter(({px, py, radius}) =>
    px > -radius && py > -radius && px < size.width + radius && py < size.height + radius).filter(isShown);
  const substations = visible.filter(place => place.type === 'substation');
  const buses = visible.flatMap(place => place.buses).filter(isShown);
  const pen = penFor(context);

  context.clearRect(0, 0, size.width, size.height);
  pen.discs(substations.filter(place => !place.bill && place.buses.length > 1), place => place.radius,
    INK.closedFill, dot > 2 && INK.line, 0.7);
  pen.discs(substations.filter(place => place.bill), place => place.radius, INK.openedFill, dot > 1.6 && INK.opened,
    Math.min(1.3, dot * 0.25));
  const lines = grid.branches.filter(branch => isShown(branch) && mayCross(branch, size));
  for (const [level, own] of d3.sort(d3.group(lines, branch => branch.level), ([level]) => level.kv)) {
    pen.strokes(own.map(branch => course(branch.ends[0], dot)), level.colour, Math.min(1.3, dot * 0.4) * level.weight);
  }
  // From far away the stubs would hide under their buses.
  const ends = dot < 1.4 ? [] : lines.flatMap(branch => branch.ends);
  for (const [letter, {colour}] of Object.entries(ENDS)) {
    const measured = ends.filter(end => step.ends[end.number] === letter);
    pen.strokes(measured.map(end => stub(course(end, dot), dot * 4.2)), colour, dot * 0.5);
  }
  pen.discs(buses.filter(bus => bus.fictitious), () => dot * 0.45, INK.line);
  for (const style of layer.styles) {
    pen.discs(buses.filter(bus => !bus.fictitious && layer.styleOf(bus) === style), () => dot, style.colour,
      dot > 3 && '#fff', 0.8);
  }
  pen.strokes(substations.flatMap(prohibitedIn).flatMap(each => cross(each, Math.max(3.5, each.radius ?? dot * 1.5))),
    INK.prohibited, 1.6);
  if (chosen?.type === 'branch') {
    pen.strokes([course(chosen.ends[0], dot)], INK.chosen, 3);
  } else if (chosen) {
    pen.discs([chosen], () => (chosen.radius ?? dot) + 4, null, INK.chosen, 3);
  }
  label(context, substations, size);
}

/** The whole substation, or those of its buses that may not be equipped. */
function prohibitedIn(place) {
  const barred = place.buses.filter(bus => bus.prohibited);
  return barred.length && barred.length === d3.sum(place.buses, bus => !bus.fictitious) ? [place] : barred;
}

function cross({px, py}, radius) {
  const arm = radius * 0.85;
  return [1, -1].map(slope => [{px: px - arm, py: py - slope * arm}, {px: px + arm, py: py + slope * arm}]);
}

/** Sets the pixel positions. A substation's buses form a ring, each on the side where its lines leave. */
function arrange(grid, transform, dot) {
  for (const place of grid.places) {
    [place.px, place.py] = transform.apply([place.x, place.y]);
    const count = place.buses.length;
    const ring = count === 1 ? 0 : dot * Math.max(1.3, count * 0.4) * Math.min(1.3, dot / 4);
    place.radius = ring + dot * 1.7;
    const seats = place.buses.map(bus => ({bus, heading: ring && headingOf(bus.ends, place)}))
      .sort((a, b) => a.heading - b.heading);
    const turn = d3.mean(seats, (seat, i) => seat.heading - 2 * Math.PI * i / count);
    seats.forEach(({bus}, i) => {
      bus.px = place.px + ring * Math.cos(turn + 2 * Math.PI * i / count);
      bus.py = place.py + ring * Math.sin(turn + 2 * Math.PI * i / count);
    });
  }
}

function headingOf(ends, place) {
  return Math.atan2(d3.sum(ends, end => end.far.place.y - place.y), d3.sum(ends, end => end.far.place.x - place.x));
}

function mayCross({from, to}, size) {
  return Math.max(from.px, to.px) > 0 && Math.min(from.px, to.px) < size.width
    && Math.max(from.py, to.py) > 0 && Math.min(from.py, to.py) < size.height;
}

/** A branch as seen from one of its ends. Parallel circuits run side by side. */
function course({bus, far, branch}, dot) {
  const [dx, dy] = [far.px - bus.px, far.py - bus.py];
  const aside = branch.lane * dot * 1.5 * Math.sign(far.number - bus.number) / (Math.hypot(dx, dy) || 1);
  return [bus, far].map(({px, py}) => ({px: px - dy * aside, py: py + dx * aside}));
}

/** The first piece of a course. */
function stub([from, to], longest) {
  const share = Math.min(0.45, longest / (Math.hypot(to.px - from.px, to.py - from.py) || 1));
  return [from, {px: from.px + (to.px - from.px) * share, py: from.py + (to.py - from.py) * share}];
}

function penFor(context) {
  return {
    discs(centres, radius, fill, outline, width) {
      Object.assign(context, {fillStyle: fill, strokeStyle: outline, lineWidth: width});
      for (const centre of centres) {
        context.beginPath();
        context.arc(centre.px, centre.py, radius(centre), 0, 2 * Math.PI);
        if (fill) {
          context.fill();
        }
        if (outline) {
          context.stroke();
        }
      }
    },
    strokes(pairs, colour, width) {
      Object.assign(context, {strokeStyle: colour, lineWidth: width});
      for (const [from, to] of pairs) {
        context.beginPath();
        context.moveTo(from.px, from.py);
        context.lineTo(to.px, to.py);
        context.stroke();
      }
    },
  };
}
