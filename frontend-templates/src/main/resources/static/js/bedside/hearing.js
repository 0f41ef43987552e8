// Plays a run of the hearing check.
import {playMeasured} from './clocks.js';
import {playAt} from './sounds.js';
import {stage} from './stage.js';

const LEAD_SECONDS = 2;
const TAIL_SECONDS = 2;

const begun = new WeakSet();

async function attempt(run) {
  const stalled = run.querySelector('#sounds-stalled');
  const again = run.querySelector('#play-sounds');
  const schedule = /** @type {!Array<?>} */ (JSON.parse(run.getAttribute('data-schedule')));
  stalled.hidden = again.hidden = true;
  try {
    await playMeasured(run.querySelector('form'), {
      offsets: schedule.map((onset) => onset.seconds),
      leadSeconds: LEAD_SECONDS,
      tailSeconds: TAIL_SECONDS,
      start: (index, audioSeconds) => playAt(schedule[index].sound, audioSeconds),
      progress: (share) => run.querySelector('progress').value = Math.max(0, share),
    });
  } catch (failure) {
    stalled.hidden = again.hidden = false;
  }
}

// Only a run that the partner has just started plays by itself, so that no reload or second tab doubles the sounds.
export function offerRun(justStarted) {
  const run = stage().querySelector('#sounds');
  if (run && !begun.has(run)) {
    begun.add(run);
    const button = run.querySelector('#play-sounds');
    button.hidden = false;
    button.addEventListener('click', () => attempt(run));
    if (justStarted) {
      attempt(run);
    }
  }
}
