// Fills the badge and the advice of a probe, an electrode or a device. Without advice they are emptied.

// Text that has not changed is left alone, or a screen reader would say it again.
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

export function showAdvice(holder, advice) {
  const badge = holder.querySelector('.badge');
  badge.className = advice ? `badge ${advice.level}` : 'badge';
  setText(badge, advice ? advice.quality : '');
  setText(holder.querySelector('.advice'), advice ? advice.advice : '');
}
