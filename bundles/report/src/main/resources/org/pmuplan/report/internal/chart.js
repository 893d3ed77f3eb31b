/** The share of buses observed, over the money spent. */
function drawCoverage(holder, data) {
  const [width, height, left, right, top, bottom] = [520, 236, 44, 22, 22, 40];
  const points = data.curve;
  const share = point => point.observed / Math.max(1, data.requiredBuses);
  const x = d3.scaleLinear([0, d3.max(points, point => point.cost) || 1], [left, width - right]);
  const y = d3.scaleLinear([0, 1], [height - bottom, top]);
  const [atX, atY] = [point => x(point.cost), point => y(share(point))];
  const amount = d3.format(',.2~f');

  const svg = holder.append('svg').attr('viewBox', [0, 0, width, height]).attr('role', 'img')
    .attr('aria-label', 'The share of buses observed, over the money spent');
  svg.append('g').attr('class', 'axis').attr('transform', `translate(${left},0)`)
    .call(d3.axisLeft(y).tickValues([0, 0.25, 0.5, 0.75, 1]).tickFormat(d3.format('.0%'))
      .tickSize(left + right - width).tickPadding(6));
  svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${height - bottom})`)
    .call(d3.axisBottom(x).ticks(5, x.domain()[1] >= 1e6 ? '~s' : undefined));
  svg.append('text').attr('x', (left + width - right) / 2).attr('y', height - 4).text(data.spent);
  svg.append('path').attr('class', 'area').attr('d', d3.area(atX, y(0), atY)(points));
  svg.append('path').attr('class', 'curve').attr('d', d3.line(atX, atY)(points));
  svg.append('g').selectAll('circle').data(points).join('circle')
    .attr('class', point => point.step ? 'step' : null).attr('cx', atX).attr('cy', atY).attr('r', 5)
    .append('title').text(point => `Sites: ${amount(point.sites)}, cost: ${amount(point.cost)}, `
      + `buses observed: ${amount(point.observed)}`);
  if (data.steps.length > 1) {
    svg.append('g').selectAll('text').data(points.filter(point => point.step)).join('text')
      .attr('x', atX).attr('y', point => atY(point) - 10)
      .attr('text-anchor', point => point.step.length > 4 && atX(point) > width - 50 ? 'end' : null)
      .text(point => point.step);
  }
}
