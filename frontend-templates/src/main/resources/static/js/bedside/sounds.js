// The three sounds of the hearing check, played at a moment of the audio clock.
import {audioContext} from './voice.js';

const SECONDS = 0.08;
// Without a ramp every sound would begin with the same click.
const RAMP_SECONDS = 0.005;
const LEVEL = 0.3;
const SOUNDS = new Map([
  ['NOISE', {ears: [0, 1], wave: () => 2 * Math.random() - 1}],
  ['HIGH', {ears: [0], wave: (seconds) => Math.sin(2 * Math.PI * 1000 * seconds)}],
  ['LOW', {ears: [1], wave: (seconds) => Math.sin(2 * Math.PI * 100 * seconds)}],
]);
const buffers = new Map();

function render(audio, {ears, wave}) {
  const buffer = audio.createBuffer(2, Math.round(SECONDS * audio.sampleRate), audio.sampleRate);
  const samples = new Float32Array(buffer.length).map((zero, index) => {
    const seconds = index / audio.sampleRate;
    return LEVEL * wave(seconds) * Math.min(1, seconds / RAMP_SECONDS, (SECONDS - seconds) / RAMP_SECONDS);
  });
  ears.forEach((ear) => buffer.copyToChannel(samples, ear));
  return buffer;
}

// Returns the node, whose stop() takes the sound back.
export function playAt(name, audioSeconds) {
  const audio = audioContext();
  if (!buffers.has(name)) {
    buffers.set(name, render(audio, SOUNDS.get(name)));
  }
  return playBufferAt(buffers.get(name), audioSeconds);
}

export function playBufferAt(buffer, audioSeconds) {
  const audio = audioContext();
  const node = audio.createBufferSource();
  node.buffer = buffer;
  node.connect(audio.destination);
  node.start(audioSeconds);
  return node;
}

export function playOnRequest(event) {
  const button = event.target.closest('[data-sound]');
  if (button) {
    playAt(button.getAttribute('data-sound'), 0);
  }
}
