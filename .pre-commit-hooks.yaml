- id: plumbline
  name: plumbline
  description: Fails on the design faults that the staged change adds or makes worse.
  entry: plumbline scan --staged
  language: node
  files: \.(pyi?|[cm]?[jt]s|[jt]sx|toml|json)$
  # The whole project gives the context.
  pass_filenames: false

- id: plumbline-all
  name: plumbline, whole project
  description: Fails on every design fault that the baseline does not accept.
  entry: plumbline scan
  language: node
  always_run: true
  pass_filenames: false
