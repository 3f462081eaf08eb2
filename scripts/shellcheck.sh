# shellcheck shell=sh disable=SC2154
# Linting shell scripts, with the system's ShellCheck or Debian's, unpacked without installing it.

# Lints every script but those that are older than this check.
lint_shell_scripts() {
  find_shellcheck || run_step fetch_shellcheck || exit 2
  find_shellcheck
  for script in "$home"/scripts/*.sh; do
    case ${script##*/} in
      apt.sh | build.sh | cache.sh | chromium.sh | java.sh | launch.sh | libclingo.sh) ;;
      messages.sh | startup.sh) ;;
      *) "$shellcheck" "$script" || fail "ShellCheck objects to $script." ;;
    esac
  done
}

find_shellcheck() {
  shellcheck=$(command -v shellcheck || command -v "$cache/shellcheck")
}

fetch_shellcheck() {
  find_shellcheck && return
  advice="Install it with: $(for_this_system 'brew install shellcheck' \
    'sudo apt-get install shellcheck' 'sudo dnf install ShellCheck' 'sudo pacman -S shellcheck' \
    'conda install -c conda-forge shellcheck')"
  if ! have apt-get || ! have dpkg; then
    fail "Linting the shell scripts needs ShellCheck." "$advice"
  fi
  say "Getting ShellCheck, into $cache/shellcheck."
  log=$cache/shellcheck.log
  cd "$scratch" || exit
  {
    with_package_lists download_shellcheck && dpkg -x shellcheck_*.deb package &&
      package/usr/bin/shellcheck --version
  } >"$log" 2>&1 || fail_with_log "$log" "Cannot get ShellCheck." "$advice"
  mv -f package/usr/bin/shellcheck "$cache/shellcheck"
}

download_shellcheck() {
  apt-get "$@" download shellcheck
}
