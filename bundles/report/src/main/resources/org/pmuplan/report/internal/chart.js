const CHART = {width: 520, left: 44, right: 22, top: 22, bottom: 40};
const amount = d3.format(',.2~f');

/** Axes for a share over an amount, with the scales that go with them. */
function drawAxes(holder, height, most, amountLabel, description) {
  const {width, left, right, top, bottom} = CHART;
  const x = d3.scaleLinear([0, most || 1], [left, width - right]);
  const y = d3.scaleLinear([0, 1], [height - bottom, top]);
  const svg = holder.classed('chart', true).append('svg').attr('viewBox', [0, 0, width, height]).attr('role', 'img')
    .attr('aria-label', description);
  svg.append('g').attr('class', 'axis').attr('transform', `translate(${left},0)`)
    .call(d3.axisLeft(y).tickValues([0, 0.25, 0.5, 0.75, 1]).tickFormat(d3.format('.0%'))
      .tickSize(left + right - width).tickPadding(6));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - bottom})`)
    .call(d3.axisBottom(x).ticks(5, x.domain()[1] >= 1e6 ? '~s' : undefined));
  svg.append('text').attr('x', (left + width - right) / 2).attr('y', height - 4).text(amountLabel);
  return {svg, x, y};
}

/** The best coverage for each budget, as a share of the last one's bound. */
function drawReturns(holder, data) {
  const points = data.returns;
  const {svg, x, y} = drawAxes(holder, 400, points.at(-1).budget, data.budget, 'The best coverage for each budget');
  const atShare = coverage => y(coverage / (points.at(-1).bound || 1));
  const [atX, atY] = [point => x(point.budget), point => atShare(point.coverage)];
  svg.append('path').attr('class', 'area').attr('d', d3.area(atX, y(0), atY)(points));
  svg.append('path').attr('class', 'bound').attr('d', d3.line(atX, point => atShare(point.bound))(points));
  svg.append('path').attr('class', 'curve').attr('d', d3.line(atX, atY)(points));
  svg.append('g').selectAll('circle').data(points).join('circle')
    .attr('class', point => point.coverage < point.bound ? 'unproven' : 'step').attr('cx', atX).attr('cy', atY)
    .attr('r', points.length > 50 ? 2 : 4)
    .append('title').text(point => `Budget: ${amount(point.budget)}, coverage: ${amount(point.coverage)}`);
}

/** The share of buses observed, over the money spent. */
function drawCoverage(holder, data) {
  const points = data.curve;
  const {svg, x, y} = drawAxes(holder, 236, d3.max(points, point => point.cost), data.spent,
    'The share of buses observed, over the money spent');
  const [atX, atY] = [point => x(point.cost), point => y(point.observed / Math.max(1, data.requiredBuses))];
  svg.append('path').attr('class', 'area').attr('d', d3.area(atX, y(0), atY)(points));
  svg.append('path').attr('class', 'curve').attr('d', d3.line(atX, atY)(points));
  svg.append('g').selectAll('circle').data(points).join('circle')
    .attr('class', point => point.step ? 'step' : null).attr('cx', atX).attr('cy', atY).attr('r', 5)
    .append('title').text(point => `Sites: ${amount(point.sites)}, cost: ${amount(point.cost)}, `
      + `buses observed: ${amount(point.observed)}`);
  if (data.steps.length > 1) {
    svg.append('g').selectAll('text').data(points.filter(point => point.step)).join('text')
      .attr('x', atX).attr('y', point => atY(point) - 10)
      .attr('text-anchor', point => point.step.length > 4 && atX(point) > CHART.width - 50 ? 'end' : null)
      .text(point => point.step);
  }
}
