#!/bin/sh
# Pin every dependency, for all platforms at once, in the two files that run.py installs from.
# Needs uv. Pass --upgrade to move to newer releases.
set -eu
cd "$(dirname "$0")/.."
pin() {
    uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-annotate \
        --custom-compile-command packaging/pin.sh "$@"
}
pin --output-file packaging/requirements.txt "$@"
pin --output-file packaging/requirements-dev.txt --extra dev \
    --constraint packaging/requirements.txt "$@"
