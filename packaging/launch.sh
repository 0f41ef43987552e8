# shellcheck shell=sh
# What the checkout's launcher and the archives' have in common.

say() { printf 'tsutae: %s\n' "$*" >&2; }

fail() {
  say "$@"
  exit 2
}

# The same Java that Maven would choose.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null ||
    fail "cannot find $java. Install Java 17 or later (Debian: apt install default-jdk-headless), or correct JAVA_HOME."
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9][0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || fail "$java is not Java 17 or later. Install one, or point JAVA_HOME at it."
}

# In the C locale, Java 17 turns the kana in arguments and file names into question marks.
use_utf8() {
  if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
  fi
}

# Takes a file of flags, then Java's arguments. The flags only save memory or time, so it runs without them too.
run_tuned() {
  options=$1
  shift
  [ ! -f "$options" ] || set -- "@$options" "$@"
  exec "$java" "$@"
}
