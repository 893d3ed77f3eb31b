/** Ties the canvas, the zoom, the search and the panel together. */
function showDiagram(grid, steps) {
  const canvas = d3.select('#diagram canvas');
  const context = canvas.node().getContext('2d');
  const size = {width: 0, height: 0};
  const view = {transform: d3.zoomIdentity, step: null, layer: null, chosen: null};
  const layout = layOut(grid);
  // Keeps the reader's subject in view while the layout or the window changes, until the reader moves on.
  let follow = fit;
  let frame = 0;
  let alphaShown = 1;

  const draw = () => paint(context, size, grid, view);
  const redraw = () => frame ||= requestAnimationFrame(() => {
    frame = 0;
    draw();
  });
  // The wheel scrolls the page until the reader turns to the diagram.
  const zoom = d3.zoom().scaleExtent([0.005, 200])
    .filter(event => !event.button
      && (event.type !== 'wheel' || event.ctrlKey || document.activeElement === canvas.node()))
    .on('zoom', event => {
      view.transform = event.transform;
      follow = event.sourceEvent ? null : follow;
      redraw();
    });

  function frameOn(places, largest) {
    const box = boxOf(places);
    const k = Math.min(largest, (size.width - 80) / (box.width || 1), (size.height - 80) / (box.height || 1));
    canvas.call(zoom.transform, d3.zoomIdentity.translate(size.width / 2, size.height / 2).scale(k)
      .translate(-box.left - box.width / 2, -box.top - box.height / 2));
  }

  function fit() {
    follow = fit;
    frameOn(grid.places, 6);
  }

  function choose(thing) {
    view.chosen = thing;
    showDetails(thing, view.step);
    redraw();
  }

  function goTo(thing) {
    showMatches(grid, '', goTo);
    const places = thing.type === 'branch' ? [thing.from.place, thing.to.place] : [thing.place ?? thing];
    const zoomed = Math.max(2.5, view.transform.k);
    follow = () => frameOn(places, zoomed);
    follow();
    choose(thing);
  }

  function placeAt(event) {
    const [x, y] = d3.pointer(event);
    const gap = place => Math.hypot(place.px - x, place.py - y) - place.radius;
    const nearest = d3.least(grid.places.filter(isShown), gap);
    return nearest && gap(nearest) < 8 ? nearest : null;
  }

  function showStep(index) {
    view.step = {...steps[index], isLast: index === steps.length - 1};
    grid.substations.forEach(place => place.bill = null);
    view.step.bills.forEach(bill => grid.substations[bill.substation].bill = bill);
    showLayer();
  }

  /** Only the complete plan has errors. */
  function showLayer() {
    const chooser = d3.select('#layer').property('disabled', !view.step.isLast).node();
    view.layer = view.step.isLast && chooser?.selectedIndex ? errorLayer(grid) : observationLayer(view.step);
    showLegend(grid, view.step, view.layer);
    choose(view.chosen);
  }

  function resize() {
    const node = canvas.node();
    // Twice the pixels at least, for print.
    const density = Math.max(2, devicePixelRatio);
    Object.assign(size, {width: node.clientWidth, height: node.clientHeight});
    Object.assign(node, {width: size.width * density, height: size.height * density});
    context.scale(density, density);
    follow?.();
    draw();
  }

  /** In slices, so that the page answers meanwhile. */
  function settle() {
    const {simulation} = layout;
    const isMoving = () => simulation.alpha() >= simulation.alphaMin();
    for (const until = performance.now() + 80; isMoving() && performance.now() < until;) {
      simulation.tick();
    }
    // On a large grid a frame costs more than a tick, so there are only a few on the way.
    if (!isMoving() || simulation.alpha() < alphaShown / 5) {
      alphaShown = simulation.alpha();
      follow?.();
      redraw();
    }
    d3.select('#diagram').attr('aria-busy', isMoving());
    d3.select('#caption').text(isMoving() ? 'Laying out…' : caption(layout));
    if (isMoving()) {
      setTimeout(settle);
    }
  }

  canvas.call(zoom).on('click', event => {
    canvas.node().focus({preventScroll: true});
    choose(placeAt(event));
  }).on('pointermove', event => {
    const place = placeAt(event);
    canvas.attr('title', place && titleOf(place)).style('cursor', place && 'pointer');
  });
  for (const [button, factor] of [['#zoom-in', 1.8], ['#zoom-out', 1 / 1.8]]) {
    d3.select(button).on('click', () => {
      follow = null;
      canvas.call(zoom.scaleBy, factor);
    });
  }
  d3.select('#zoom-fit').on('click', fit);
  d3.select('#step').on('change', event => showStep(event.target.selectedIndex));
  d3.select('#layer').on('change', showLayer);
  d3.select('#search').on('input', event => showMatches(grid, event.target.value, goTo)).on('keydown', event => {
    const [best] = event.key === 'Enter' ? showMatches(grid, event.target.value, goTo) : [];
    if (best) {
      goTo(best);
    }
  });
  d3.selectAll('[data-substation]').on('click', event => {
    goTo(grid.substations[event.currentTarget.dataset.substation]);
    document.getElementById('diagram').scrollIntoView();
  });
  offerLevels(sortIntoLevels(grid), redraw);
  showStep(d3.select('#step').node()?.selectedIndex ?? 0);
  resize();
  new ResizeObserver(resize).observe(canvas.node());
  settle();
}

function caption({geographic, unplaced}) {
  if (!geographic) {
    return 'Schematic: laid out by its connections, not by geography.';
  }
  return 'Geographic, north up.'
    + (unplaced ? ` Substations without a position, drawn by their connections: ${unplaced}.` : '');
}
