/** Among more substations than this, only the largest are named. */
const MOST_LABELLED = 400;
const LARGEST_LABELLED = 36;

/**
 * Names the substations, the opened ones first, wherever a name fits beside its symbol. In a crowd nothing would fit,
 * so there the names of the largest may cover other symbols.
 */
function label(context, places, size) {
  const crowded = places.length > MOST_LABELLED;
  const taken = crowded ? []
    : places.map(({px, py, radius}) => [px - radius * 0.7, py - radius * 0.7, radius * 1.4, radius * 1.4]);
  const isFree = ([x, y, w, h]) => x > 0 && y > 0 && x + w < size.width && y + h < size.height
    && !taken.some(([left, top, width, height]) => x < left + width && left < x + w && y < top + height && top < y + h);
  Object.assign(context, {textBaseline: 'top', strokeStyle: '#fff', lineWidth: 4, lineJoin: 'round'});
  const bySize = d3.sort(places, place => -sizeOf(place));
  const named = crowded ? bySize.slice(0, MOST_LABELLED) : d3.sort(bySize.filter((place, rank) =>
    place.bill || rank < LARGEST_LABELLED || places.length <= MOST_LABELLED / 5), place => !place.bill);
  for (const place of named) {
    if (crowded && taken.length === LARGEST_LABELLED) {
      break;
    }
    const name = titleOf(place);
    const text = name.length > 24 ? name.slice(0, 23) + '…' : name;
    context.font = `${place.bill ? '600 ' : ''}11px ${getComputedStyle(document.body).fontFamily}`;
    const [w, h, away] = [context.measureText(text).width, 12, place.radius + 2];
    const box = clearestSides(place).map(angle => [Math.cos(angle), Math.sin(angle)])
      .map(([dx, dy]) => [place.px + dx * away + (Math.round(dx) - 1) * w / 2,
        place.py + dy * away + (Math.round(dy) - 1) * h / 2, w, h])
      .find(isFree);
    if (box) {
      const margin = crowded ? 9 : 0;
      taken.push([box[0] - margin, box[1] - margin, w + 2 * margin, h + 2 * margin]);
      context.fillStyle = place.bill ? INK.opened : crowded ? '#1c2733' : '#5b6775';
      context.strokeText(text, box[0], box[1]);
      context.fillText(text, box[0], box[1]);
    }
  }
}

/** Its branch ends, each weighed by its voltage. */
function sizeOf(place) {
  return d3.sum(place.buses.filter(isShown), bus => bus.ends.length * bus.kv ** 2);
}

/** Eight directions, those furthest from the place's lines first. */
function clearestSides(place) {
  const lines = place.neighbours.map(other => Math.atan2(other.y - place.y, other.x - place.x));
  return d3.sort(d3.range(8).map(i => i * Math.PI / 4), angle => d3.max(lines, line => Math.cos(line - angle)) ?? 0);
}
