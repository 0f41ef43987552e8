// The part of the page that shows the current step, and is replaced as the session moves on.

export function stage() {
  return document.getElementById('stage');
}

export function stageData(name) {
  return stage().getAttribute(`data-${name}`);
}

// On a faster clock a period is shorter than a sentence.
export function hurried() {
  return stageData('hurried') === 'true';
}
