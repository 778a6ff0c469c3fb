version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocritic
    - intrange
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    errcheck:
      # Files that are only read, and messages to a terminal.
      exclude-functions: [(*os.File).Close, fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
  exclusions:
    # Users' linters will see the generated code too.
    generated: disable
    rules:
      - {path: _gen\.go, text: singleCaseSwitch}
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
