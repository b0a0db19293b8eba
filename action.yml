name: Plumbline
description: Finds the design faults that a pull request adds, and keeps one comment about them up to date.
branding:
  icon: anchor
  color: blue

inputs:
  path:
    description: The folder to scan, from the workspace. Each path has its own comment.
    default: "."
  fail-on:
    description: The least severity that fails the step (critical, warning, info), or never.
  severity:
    description: The least severity to show (critical, warning, info).
  select:
    description: Run only these rules or groups, separated by commas or spaces.
  ignore:
    description: Do not run these rules or groups.
  config:
    description: A configuration file to use instead of the project's own.
  base:
    description: The git ref to compare with. The default is a pull request's base.
  comment:
    description: Whether to comment on a pull request (true, false).
    default: "true"
  token:
    description: The token that writes the comment.
    default: ${{ github.token }}
  comment-author:
    description: The login that the token comments as. Only its comments are edited.
    default: github-actions[bot]

outputs:
  exit-code:
    description: 0 passed, 1 failing findings, 2 bad usage, 3 a file could not be analysed.
    value: ${{ steps.scan.outputs.exit-code }}
  score:
    description: The score of all the code, from 0 to 10.
    value: ${{ steps.scan.outputs.score }}
  critical:
    description: The number of critical findings. Against a base, only the new or worse.
    value: ${{ steps.scan.outputs.critical }}
  warning:
    description: The number of warnings, likewise.
    value: ${{ steps.scan.outputs.warning }}
  info:
    description: The number of info findings, likewise.
    value: ${{ steps.scan.outputs.info }}
  fixed:
    description: The number of the base's findings that are gone.
    value: ${{ steps.scan.outputs.fixed }}

runs:
  using: composite
  steps:
    - uses: denoland/setup-deno@v2
      with:
        deno-version: 2.9.6
    - id: scan
      shell: bash
      run: deno run --quiet -A --config "$GITHUB_ACTION_PATH/deno.json" "$GITHUB_ACTION_PATH/action/main.ts"
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_SEVERITY: ${{ inputs.severity }}
        INPUT_SELECT: ${{ inputs.select }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_COMMENT_AUTHOR: ${{ inputs.comment-author }}
