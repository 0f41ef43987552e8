// Relates the page's clock and the sound card's to the one that stamps the session's samples.
import {audioContext} from './voice.js';

const READING_MILLIS = 200;
const FIRST_READINGS = 3;
const MOST_WAITS_FOR_SOUND = 10;
// Within this the two clocks do not drift apart, so the quickest exchange with the agent can speak for the rest.
const NEARBY_SECONDS = 3;

export function wait(millis) {
  return new Promise((resolve) => window.setTimeout(resolve, millis));
}

function least(readings, measure) {
  return readings.reduce((best, reading) => measure(reading) < measure(best) ? reading : best);
}

async function exchange() {
  const asked = window.performance.now();
  const response = await fetch('/clock');
  const answered = window.performance.now();
  const sessionSeconds = (await response.json()).seconds;
  return {pageToSession: sessionSeconds - (asked + answered) / 2000, errorMillis: (answered - asked) / 2};
}

async function firstReadings(read) {
  const readings = [];
  while (readings.length < FIRST_READINGS) {
    readings.push(await read());
  }
  return readings;
}

export async function pageClock() {
  return least(await firstReadings(exchange), (reading) => reading.errorMillis);
}

function sounding(audio) {
  return audio.state === 'running' && audio.getOutputTimestamp().contextTime > 0;
}

// One moment by three clocks: the sound card's, the page's and the session's.
async function readClocks(audio) {
  const {pageToSession, errorMillis} = await exchange();
  if (!sounding(audio)) {
    throw new Error('no sound is being played');
  }
  const output = audio.getOutputTimestamp();
  return {audioSeconds: output.contextTime, audioToPage: output.performanceTime / 1000 - output.contextTime, pageToSession, errorMillis};
}

function inSessionTime(audioSeconds, readings) {
  const away = (reading) => Math.abs(reading.audioSeconds - audioSeconds);
  const nearest = least(readings, away);
  const quickest = least([nearest, ...readings.filter((reading) => away(reading) < NEARBY_SECONDS)], (reading) => reading.errorMillis);
  return {seconds: audioSeconds + nearest.audioToPage + quickest.pageToSession, errorMillis: quickest.errorMillis};
}

// Tells the agent when the first stimulus is due.
export function sayWhen(form, firstSeconds) {
  return fetch(form.getAttribute('data-playing'), {
    method: 'POST',
    redirect: 'manual',
    body: new URLSearchParams({revision: form.elements['revision'].value, first: firstSeconds.toFixed(4)}),
  });
}

export function report(form, onsets, errorMillis) {
  if (form.isConnected) {
    form.elements['onsets'].value = onsets.map((seconds) => seconds.toFixed(4)).join();
    form.elements['clockError'].value = errorMillis.toFixed(1);
    form.requestSubmit();
  }
}

// Plays sounds so many seconds after the first, and reports when each left the sound card. Leaving the page stops them.
export async function playMeasured(form, {offsets, leadSeconds, tailSeconds, start, progress}) {
  const audio = audioContext();
  for (let waits = 0; !sounding(audio) && waits < MOST_WAITS_FOR_SOUND; waits++) {
    await wait(READING_MILLIS);
  }
  const readings = await firstReadings(() => readClocks(audio));
  if (!form.isConnected) {
    return;
  }
  const first = audio.currentTime + leadSeconds;
  const length = offsets[offsets.length - 1] + tailSeconds;
  // All at once, so that a busy page delays none.
  const nodes = offsets.map((offset, index) => start(index, first + offset));
  try {
    await sayWhen(form, inSessionTime(first, readings).seconds);
    for (let into = -leadSeconds; into < length && form.isConnected;) {
      await wait(Math.min(READING_MILLIS, 1000 * (length - into)));
      const reading = await readClocks(audio);
      readings.push(reading);
      into = reading.audioSeconds - first;
      progress(into / length);
    }
  } finally {
    nodes.forEach((node) => node.stop());
  }
  const onsets = offsets.map((offset) => inSessionTime(first + offset, readings));
  report(form, onsets.map((onset) => onset.seconds), Math.max(...onsets.map((onset) => onset.errorMillis)));
}
