version: "2"
run:
  tests: true
  allow-parallel-runners: true
linters:
  default: standard
  enable: [errorlint, misspell, nolintlint, unconvert, unparam, wastedassign]
  settings:
    errcheck:
      exclude-functions:
        # A deferred Close has nowhere to report, and drawing never fails.
        - (*github.com/curses/curses/screen.Screen).Close
    misspell:
      locale: ""
  exclusions:
    presets: [std-error-handling]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
