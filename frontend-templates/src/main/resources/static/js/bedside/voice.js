// Speech and tones. Only local voices are used: a remote one would send the patient's words out of the home.

const SETTING = 'tsutae-voice';
const toggle = document.getElementById('voice-on');
let audio = null;

function voiceFor(language) {
  if (!language || !toggle.checked || !window.speechSynthesis) {
    return null;
  }
  const voices = window.speechSynthesis.getVoices()
    .filter((voice) => voice.localService && voice.lang.toLowerCase().startsWith(language));
  return voices.find((voice) => voice.default) || voices[0] || null;
}

export function canSpeak(language) {
  return voiceFor(language) !== null;
}

// Resolves to 'spoken', 'interrupted', or 'failed' when the partner must read it aloud instead.
export function speak(text, language) {
  const voice = voiceFor(language);
  if (!voice) {
    return Promise.resolve('failed');
  }
  return new Promise((resolve) => {
    const utterance = new SpeechSynthesisUtterance(text);
    utterance.voice = voice;
    utterance.lang = voice.lang;
    utterance.onend = () => resolve('spoken');
    utterance.onerror = (event) => {
      const interrupted = event.error === 'interrupted' || event.error === 'canceled';
      if (!interrupted && event.error !== 'not-allowed') {
        toggle.checked = false;
        toggle.dispatchEvent(new Event('input'));
      }
      resolve(interrupted ? 'interrupted' : 'failed');
    };
    window.speechSynthesis.speak(utterance);
  });
}

export function hush() {
  if (window.speechSynthesis) {
    window.speechSynthesis.cancel();
  }
}

// Browsers allow sound only after a click or a key, so this runs on each.
function allowSound() {
  audio = audio || new AudioContext();
  audio.resume();
}

export function audioContext() {
  allowSound();
  return audio;
}

export function tone(hertz) {
  allowSound();
  const oscillator = audio.createOscillator();
  const volume = audio.createGain();
  const now = audio.currentTime;
  oscillator.frequency.value = hertz;
  volume.gain.setValueAtTime(0.25, now);
  volume.gain.exponentialRampToValueAtTime(0.001, now + 0.4);
  oscillator.connect(volume).connect(audio.destination);
  oscillator.start(now);
  oscillator.stop(now + 0.4);
}

// Calls back whenever the answer of canSpeak may have changed.
export function watchVoices(changed) {
  toggle.checked = window.localStorage.getItem(SETTING) !== 'off';
  toggle.addEventListener('input', changed);
  toggle.addEventListener('change', () => window.localStorage.setItem(SETTING, toggle.checked ? 'on' : 'off'));
  if (window.speechSynthesis) {
    window.speechSynthesis.addEventListener('voiceschanged', changed);
  }
  document.addEventListener('click', allowSound);
  document.addEventListener('keydown', allowSound);
}
