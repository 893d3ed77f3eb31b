/** The length of a typical line, in the diagram's own units. */
const LINK = 30;

/**
 * Gives each place an x and a y. Places with a position stay there, where at least half of the substations have
 * one. Returns a force simulation, not yet run, that settles the others.
 */
function layOut(grid) {
  grid.places.forEach(place => {
    const others = new Set(place.buses.flatMap(bus => bus.ends.map(end => end.far.place)));
    others.delete(place);
    place.neighbours = [...others];
  });
  const placed = grid.places.filter(place => place.position);
  const real = grid.places.filter(place => place.type === 'substation');
  const geographic = new Set(placed.map(place => String(place.position))).size > 1 && 2 * placed.length >= real.length;
  if (geographic) {
    project(placed);
  }
  const loose = islandsOf(grid.places).filter(island => !(geographic && spreadFromFixed(island)));
  loose.forEach(unfold);
  shelve(loose, geographic ? placed : []);

  const moving = grid.places.some(place => place.fx === undefined);
  const simulation = d3.forceSimulation(grid.places).stop().alpha(moving ? 0.6 : 0)
    .alphaDecay(grid.places.length > 1000 ? 0.06 : 0.015).alphaMin(0.005);
  const links = grid.places.flatMap(source => source.neighbours.filter(target => source.index < target.index)
    .map(target => ({source, target})));
  simulation.force('lines', d3.forceLink(links).distance(LINK * 0.8).iterations(2))
    .force('apart', d3.forceManyBody().strength(geographic ? -10 : -70).distanceMax(LINK * 7).theta(1.2));
  if (!geographic) {
    simulation.force('clear', d3.forceCollide(LINK * 0.4));
  }
  return {simulation, geographic, unplaced: real.filter(place => !place.position).length};
}

function project(placed) {
  // Turned to the grid's own meridian, so that the date line doesn't cut it in two.
  const projection = d3.geoMercator().rotate([-placed[0].position[0], 0]);
  const points = placed.map(place => projection(place.position));
  const span = d3.max([0, 1], axis => d3.max(points, point => point[axis]) - d3.min(points, point => point[axis]));
  const scale = LINK * 2.4 * Math.sqrt(placed.length) / span;
  const taken = new Map();
  placed.forEach((place, i) => {
    // Substations that share a position spiral out from it, so that each can be seen and clicked.
    const others = taken.get(String(place.position)) ?? 0;
    taken.set(String(place.position), others + 1);
    const away = LINK * 0.3 * Math.sqrt(others);
    place.x = place.fx = points[i][0] * scale + away * Math.cos(2.4 * others);
    place.y = place.fy = points[i][1] * scale + away * Math.sin(2.4 * others);
  });
}

/** The number of lines between the starts and each place that they reach, nearest first. */
function hopsFrom(starts) {
  const hops = new Map(starts.map(start => [start, 0]));
  for (const [place, count] of hops) {
    place.neighbours.forEach(next => hops.has(next) || hops.set(next, count + 1));
  }
  return hops;
}

function islandsOf(places) {
  const left = new Set(places);
  const islands = [];
  for (const start of left) {
    const island = [...hopsFrom([start]).keys()];
    island.forEach(place => left.delete(place));
    islands.push(island);
  }
  return d3.sort(islands, island => -island.length);
}

/** Starts each place without a position among its neighbours. False where the island has no position at all. */
function spreadFromFixed(island) {
  const hops = hopsFrom(island.filter(place => place.fx !== undefined));
  for (const place of hops.keys()) {
    place.x ??= d3.mean(place.neighbours, other => other.x);
    place.y ??= d3.mean(place.neighbours, other => other.y);
  }
  return hops.size > 0;
}

/**
 * Forces alone leave a large grid folded over itself. So they start from the two main axes of the distances to a
 * few far-apart places (pivot MDS).
 */
function unfold(island) {
  const columns = [];
  const nearest = island.map(() => Infinity);
  while (columns.length < Math.min(island.length, 40)) {
    const hops = hopsFrom([island[d3.maxIndex(nearest)]]);
    island.forEach((place, i) => nearest[i] = Math.min(nearest[i], hops.get(place)));
    const squares = island.map(place => hops.get(place) ** 2);
    const mean = d3.mean(squares);
    columns.push(squares.map(square => square - mean));
  }
  const rowMeans = island.map((_, i) => d3.mean(columns, column => column[i]));
  const centred = columns.map(column => column.map((value, i) => value - rowMeans[i]));
  const [xs, ys] = mainAxes(centred.map(a => centred.map(b => dot(a, b))))
    .map(axis => island.map((_, i) => d3.sum(axis, (weight, k) => weight * centred[k][i])))
    .map(values => {
      // An axis comes out scaled by its eigenvalue, where distances ask for the root of it.
      const root = dot(values, values) ** 0.25 || 1;
      return values.map(value => value / root);
    });
  island.forEach((place, i) => Object.assign(place, {x: xs[i], y: ys[i]}));

  const length = d3.mean(island.flatMap(a => a.neighbours.map(b => Math.hypot(a.x - b.x, a.y - b.y)))) || 1;
  const spread = Math.sqrt(d3.mean(island, place => place.x ** 2 + place.y ** 2)) || 1;
  // A large grid has many lines for its width in hops, and needs room for all its places.
  const scale = LINK * Math.max(1 / length, 0.6 * Math.sqrt(island.length) / spread);
  const random = d3.randomLcg(0.5);
  island.forEach(place => Object.assign(place, {x: place.x * scale + random(), y: place.y * scale + random()}));
}

function dot(a, b) {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** The two leading eigenvectors of a symmetric matrix, by power iteration. */
function mainAxes(matrix) {
  const random = d3.randomLcg(0.25);
  const axes = [];
  while (axes.length < 2) {
    let axis = matrix.map(() => random());
    for (let round = 0; round < 100; round++) {
      axis = matrix.map(row => dot(row, axis));
      for (const found of axes) {
        const overlap = dot(axis, found);
        axis = axis.map((value, i) => value - overlap * found[i]);
      }
      const length = Math.hypot(...axis) || 1;
      axis = axis.map(value => value / length);
    }
    axes.push(axis);
  }
  return axes;
}

function boxOf(places) {
  const [left = 0, right = 0] = d3.extent(places, place => place.x);
  const [top = 0, bottom = 0] = d3.extent(places, place => place.y);
  return {left, top, width: right - left, height: bottom - top};
}

/** Puts the islands side by side in rows, below the places that have a position. */
function shelve(islands, above) {
  const gap = LINK * 3;
  const boxes = islands.map(boxOf);
  const start = boxOf(above);
  const width = Math.max(start.width, d3.max(boxes, box => box.width) ?? 0,
    Math.sqrt(1.5 * d3.sum(boxes, box => (box.width + gap) * (box.height + gap))));
  let [x, y, rowHeight] = [0, start.top + start.height + gap, 0];
  boxes.forEach((box, i) => {
    if (x > 0 && x + box.width > width) {
      [x, y, rowHeight] = [0, y + rowHeight + gap, 0];
    }
    islands[i].forEach(place => {
      place.x += start.left + x - box.left;
      place.y += y - box.top;
    });
    x += box.width + gap;
    rowHeight = Math.max(rowHeight, box.height);
  });
}
