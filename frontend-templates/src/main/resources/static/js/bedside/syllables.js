// The auditory speller's sounds, and a family member's recordings of them.
import {wait} from './clocks.js';
import {playBufferAt} from './sounds.js';
import {audioContext} from './voice.js';

const RATE_HZ = 16000;
const FULL_SCALE = 32767;
const SENT_SECONDS = 2;
const RECORDING_MILLIS = 2500;
const MOST_FILE_BYTES = 10 << 20;

let loaded = null;

async function load(query) {
  const {rate, steps} = await (await fetch('/speller/sounds' + query)).json();
  return steps.map((sounds) => new Map(Object.entries(sounds).map(([name, ears]) => {
    const buffer = audioContext().createBuffer(2, ears['left'].length, rate);
    ['left', 'right'].forEach((ear, index) => buffer.copyToChannel(Float32Array.from(ears[ear], (value) => value / FULL_SCALE), index));
    return [name, buffer];
  })));
}

// For each step, its sounds by name.
export async function syllables() {
  loaded = loaded || await load('');
  return loaded;
}

export async function syllableOnRequest(event) {
  const button = event.target.closest('[data-syllable]');
  if (button) {
    const name = button.getAttribute('data-syllable');
    playBufferAt((await load('?each')).find((sounds) => sounds.has(name)).get(name), 0);
  }
}

// The agent trims and levels it. This only brings any format that the browser reads down to what the agent takes.
async function send(form, getRecording) {
  const failed = document.getElementById('recording-failed');
  failed.hidden = true;
  try {
    const decoded = await new OfflineAudioContext(1, 1, RATE_HZ).decodeAudioData(await (await getRecording()).arrayBuffer());
    const wave = decoded.getChannelData(0);
    const loudest = wave.reduce((best, value, index) => Math.abs(value) > Math.abs(wave[best]) ? index : best, 0);
    const from = Math.max(0, loudest - SENT_SECONDS * RATE_HZ / 2);
    const samples = Int16Array.from(wave.subarray(from, from + SENT_SECONDS * RATE_HZ), (value) => FULL_SCALE * Math.max(-1, Math.min(1, value)));
    const bytes = Array.from(new Uint8Array(samples.buffer), (byte) => String.fromCharCode(byte)).join('');
    form.elements['recording'].value = window.btoa(bytes).replaceAll('+', '-').replaceAll('/', '_');
    loaded = null;
    form.requestSubmit();
  } catch (unreadable) {
    failed.hidden = false;
    failed.scrollIntoView();
  }
}

export function sendChosenFile(event) {
  const input = event.target;
  if (input.matches('.syllable input[type=file]') && input.files.length > 0) {
    send(input.form, () => input.files[0].size <= MOST_FILE_BYTES ? input.files[0] : Promise.reject(new Error('too large')));
  }
}

async function listen(button) {
  const stream = await navigator.mediaDevices.getUserMedia({audio: true});
  const recorder = new MediaRecorder(stream);
  const recorded = new Promise((resolve) => recorder.ondataavailable = (event) => resolve(event.data));
  recorder.start();
  button.setAttribute('aria-busy', 'true');
  await wait(RECORDING_MILLIS);
  button.removeAttribute('aria-busy');
  recorder.stop();
  stream.getTracks().forEach((track) => track.stop());
  return recorded;
}

export function recordOnRequest(event) {
  const button = event.target.closest('[data-record]');
  if (button) {
    send(button.form, () => listen(button));
  }
}
