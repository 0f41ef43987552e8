// Answers that the partner keys in: the question is spoken as it shows, and Y, N and U press the buttons.
import {stage, stageData} from './stage.js';
import {speak} from './voice.js';

export function speakKeyedQuestion() {
  const form = stage().querySelector('form.keyed[data-speak]');
  if (form) {
    speak(form.getAttribute('data-speak'), stageData('spoken-lang'));
  }
}

export function pressByKey(event) {
  const typing = event.target.matches('input:not([type=checkbox]), select, textarea');
  if (typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey || !/^[ynu]$/i.test(event.key)) {
    return;
  }
  const button = stage().querySelector(`.keys [aria-keyshortcuts="${event.key.toLowerCase()}"]`);
  if (button) {
    button.click();
  }
}
