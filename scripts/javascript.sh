# shellcheck shell=sh disable=SC2154
# Checking the web page's JavaScript with Prettier, ESLint and TypeScript's checker.

# Checks every script but those in config/javascript/unchecked.txt, which are older than the checks.
check_javascript() {
  tools=$cache/javascript
  has_javascript_tools || run_step fetch_javascript_tools || exit 2
  run_javascript_tools
}

run_javascript_tools() (
  cp "$home/config/javascript/eslint.config.mjs" "$tools"
  cd "$home/evolution-service/src/main/resources/org/ontoevolve/internal/rest/web/page" || exit
  scripts=$(find . -name '*.js' | cut -c 3- | grep -vxFf "$home/config/javascript/unchecked.txt")
  # shellcheck disable=SC2086
  set -- $scripts
  for script; do
    # Only files with this line are type-checked, and so not the older ones that they import.
    grep -qx '// @ts-check' "$script" || fail "$script needs the line: // @ts-check"
  done
  PATH=$tools/node_modules/.bin:$PATH
  prettier --check --single-quote --print-width 100 "$@" "$tools/eslint.config.mjs" ||
    fail "Prettier objects to the layout of a script."
  eslint --config "$tools/eslint.config.mjs" --max-warnings 0 "$@" || fail "ESLint objects."
  tsc --noEmit --allowJs --strict --skipLibCheck --target es2022 --module es2022 "$@" ||
    fail "A script has a type error."
)

has_javascript_tools() {
  have node && cmp -s "$home/config/javascript/package-lock.json" "$tools/package-lock.json"
}

fetch_javascript_tools() {
  has_javascript_tools && return
  if ! have node || ! have npm; then
    fail "Checking the page's JavaScript needs Node.js 18 or later, with npm." \
      "Install it with: $(for_this_system 'brew install node' 'sudo apt-get install npm' \
        'sudo dnf install nodejs-npm' 'sudo pacman -S npm' 'conda install -c conda-forge nodejs')"
  fi
  say "Getting the checkers for JavaScript, into $tools."
  mkdir "$scratch/tools" && cp "$home"/config/javascript/package*.json "$scratch/tools" || exit
  log=$cache/javascript.log
  (cd "$scratch/tools" && npm ci --ignore-scripts --no-audit --no-fund) >"$log" 2>&1 ||
    fail_with_log "$log" "Cannot get the checkers for JavaScript."
  rm -rf "$tools"
  mv "$scratch/tools" "$tools"
}
