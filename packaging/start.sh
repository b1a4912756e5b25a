# shellcheck shell=sh disable=SC2154
# How Veraplan is started, from a checkout and once installed.
# The caller sets $java, $app (the jar's folder) and $options (the file of Java's options).

fail() {
  printf 'veraplan: %s\n' "$1" >&2
  exit 1
}

# No argument, or a single one that is a file's name. No command's name has a dot or a slash.
opens_window() {
  case $#:${1:-} in
    1:-*) return 1 ;;
    0: | 1:*[./]*) return 0 ;;
    *) return 1 ;;
  esac
}

require_desktop() {
  [ "$(uname)" = Linux ] || return 0
  commands='The commands work without it: see veraplan --help.'
  [ -n "${DISPLAY:-}" ] ||
    fail "The window needs a display, and DISPLAY is not set. Start it from a desktop or through ssh -X. \
Under Wayland, install XWayland (sudo apt install xwayland). $commands"
  # Where the loader keeps no list, or looks elsewhere too, JavaFX has to find out by itself.
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  case $libraries in
    *libgtk-3.so.0*) ;;
    *) [ -n "${LD_LIBRARY_PATH:-}" ] ||
      fail "The window needs GTK 3. On Debian or Ubuntu: sudo apt install libgtk-3-0. On Fedora: sudo dnf install gtk3. \
$commands" ;;
  esac
}

# In the C locale, and in one that is named but not installed, Java cannot open a path that is not ASCII.
use_utf8() {
  locale_options=
  [ "$(uname)" = Linux ] || return 0
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | '') ;;
    *) return 0 ;;
  esac
  asked=${LC_ALL:-${LC_MESSAGES:-${LANG:-}}}
  asked=${asked%%[.@]*}
  case $asked in
    [a-z][a-z]_[A-Z][A-Z]) locale_options="-Duser.language=${asked%_*} -Duser.country=${asked#*_}" ;;
  esac
  export LC_ALL=C.UTF-8
}

# start SHARING_OPTION ARGUMENT...
start() {
  sharing=$1
  shift
  set -f
  # shellcheck disable=SC2086 # The two variables are lists of options.
  exec "$java" "@$options" "$sharing" $locale_options ${VERAPLAN_OPTS:-} -jar "$app/veraplan.jar" "$@"
}
