// The live waves, and what to do about each probe.

import {showAdvice} from '../advice.js';

const HEIGHT = 170;
const SECONDS_SHOWN = 36;
// Drawing is most of the page's work, and the waves move by only a few pixels in this time.
const REDRAW_MILLIS = 500;
const box = document.getElementById('live-waves');
const colour = (name) => window.getComputedStyle(box).getPropertyValue(name).trim();
const axis = {stroke: colour('--ink-soft'), grid: {stroke: colour('--rule'), width: 1}, ticks: {show: false}};

const chart = new uPlot({
  width: box.clientWidth,
  height: HEIGHT,
  legend: {show: false},
  cursor: {show: false},
  scales: {x: {time: false, range: [-SECONDS_SHOWN, 0]}},
  axes: [
    {...axis, size: 28, values: (plot, ticks) => ticks.map((tick) => `${tick} s`)},
    {...axis, size: 46, values: (plot, ticks) => ticks.map((tick) => `${tick}%`)},
  ],
  series: [{}, {stroke: colour('--left'), width: 1.5}, {stroke: colour('--right'), width: 1}],
}, [[], [], []], box);

new ResizeObserver(() => chart.setSize({width: box.clientWidth, height: HEIGHT})).observe(box);

let drawnAt = -Infinity;

export function showSignal({device, light}) {
  if (window.performance.now() - drawnAt < REDRAW_MILLIS) {
    return;
  }
  drawnAt = window.performance.now();
  const state = document.getElementById('device-state');
  state.hidden = !device;
  showAdvice(state, device);
  chart.setData([light.seconds, ...light.waves]);
  document.querySelectorAll('#signal .probes li').forEach((row, index) => showAdvice(row, light.probes[index]));
}
