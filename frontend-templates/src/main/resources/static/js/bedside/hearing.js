// Plays a run of the hearing check, and measures when each sound left the sound card by the session's clock.
import {playAt} from './sounds.js';
import {stage} from './stage.js';
import {audioContext} from './voice.js';

const LEAD_SECONDS = 2;
const TAIL_SECONDS = 2;
const READING_MILLIS = 200;
const FIRST_READINGS = 3;
// Within this the two clocks do not drift apart, so the quickest exchange with the agent can speak for the rest.
const NEARBY_SECONDS = 3;

const begun = new WeakSet();

// One moment by three clocks: the sound card's, the page's and the session's.
async function readClocks(audio) {
  await new Promise((resolve) => window.setTimeout(resolve, READING_MILLIS));
  const asked = window.performance.now();
  const response = await fetch('/hearing/clock');
  const answered = window.performance.now();
  const sessionSeconds = (await response.json()).seconds;
  const output = audio.getOutputTimestamp();
  if (audio.state !== 'running' || !output.contextTime) {
    throw new Error('no sound is being played');
  }
  return {
    audioSeconds: output.contextTime,
    audioToPage: output.performanceTime / 1000 - output.contextTime,
    pageToSession: sessionSeconds - (asked + answered) / 2000,
    errorMillis: (answered - asked) / 2,
  };
}

function least(readings, measure) {
  return readings.reduce((best, reading) => measure(reading) < measure(best) ? reading : best);
}

function inSessionTime(audioSeconds, readings) {
  const away = (reading) => Math.abs(reading.audioSeconds - audioSeconds);
  const nearest = least(readings, away);
  const quickest = least([nearest, ...readings.filter((reading) => away(reading) < NEARBY_SECONDS)], (reading) => reading.errorMillis);
  return {seconds: audioSeconds + nearest.audioToPage + quickest.pageToSession, errorMillis: quickest.errorMillis};
}

async function play(run, nodes) {
  const audio = audioContext();
  const form = run.querySelector('form');
  const schedule = /** @type {!Array<?>} */ (JSON.parse(run.getAttribute('data-schedule')));
  const readings = [];
  while (readings.length < FIRST_READINGS) {
    readings.push(await readClocks(audio));
  }
  if (!run.isConnected) {
    return;
  }
  const first = audio.currentTime + LEAD_SECONDS;
  const length = schedule[schedule.length - 1].seconds + TAIL_SECONDS;
  // All at once, so that a busy page delays none.
  schedule.forEach((onset) => nodes.push(playAt(onset.sound, first + onset.seconds)));
  await fetch('/hearing/playing', {
    method: 'POST',
    redirect: 'manual',
    body: new URLSearchParams({revision: form.elements['revision'].value, first: inSessionTime(first, readings).seconds.toFixed(4)}),
  });
  for (let into = 0; into < length && run.isConnected;) {
    const reading = await readClocks(audio);
    readings.push(reading);
    into = reading.audioSeconds - first;
    run.querySelector('progress').value = Math.max(0, into / length);
  }
  if (run.isConnected) {
    const onsets = schedule.map((onset) => inSessionTime(first + onset.seconds, readings));
    form.elements['onsets'].value = onsets.map((onset) => onset.seconds.toFixed(4)).join();
    form.elements['clockError'].value = Math.max(...onsets.map((onset) => onset.errorMillis)).toFixed(1);
    form.requestSubmit();
  }
}

async function attempt(run) {
  const stalled = run.querySelector('#sounds-stalled');
  const again = run.querySelector('#play-sounds');
  const nodes = [];
  stalled.hidden = again.hidden = true;
  try {
    await play(run, nodes);
  } catch (failure) {
    stalled.hidden = again.hidden = false;
  }
  nodes.forEach((node) => node.stop());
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
