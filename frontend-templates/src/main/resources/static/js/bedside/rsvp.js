// Shows one symbol after another, changing only with the screen's frames, and reports when each appeared.
import {pageClock, report, sayWhen} from './clocks.js';

const CROSS_MILLIS = 300;
const LATE_FRAME = 1.5;

function nextFrame() {
  return new Promise((resolve) => window.requestAnimationFrame(resolve));
}

function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export async function flash(form, screen, symbols, onsetSeconds, leadSeconds) {
  const clock = await pageClock();
  const first = window.performance.now() + 1000 * leadSeconds;
  await sayWhen(form, first / 1000 + clock.pageToSession);
  const texts = ['+', ...symbols, '+'];
  const due = texts.map((text, index) => index === 0 ? first - CROSS_MILLIS : first + 1000 * onsetSeconds * (index - 1));
  const appeared = [];
  const gaps = [];
  let before = await nextFrame();
  let period = Infinity;
  let set = 0;
  while (appeared.length < texts.length && form.isConnected) {
    const now = await nextFrame();
    period = Math.min(period, now - before);
    if (appeared.length > 1) {
      gaps.push(now - before);
    }
    before = now;
    // What is set in one frame is on the screen when the next begins, so a frame dropped between them shows in the onset.
    if (set > appeared.length) {
      appeared.push(now);
    } else if (now + LATE_FRAME * period >= due[set]) {
      screen.classList.add('flashing');
      screen.textContent = texts[set++];
    }
  }
  const usual = median(gaps);
  form.elements['dropped'].value = gaps.reduce((sum, gap) => sum + (gap > LATE_FRAME * usual ? Math.round(gap / usual) - 1 : 0), 0);
  report(form, appeared.slice(1, -1).map((millis) => millis / 1000 + clock.pageToSession), clock.errorMillis);
}
