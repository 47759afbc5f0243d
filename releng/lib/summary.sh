# Collects the results of the test scripts for the last lines of releng/test, which names the file in TALWEG_TEST_LOG.

# record_result passed|failed|skipped COUNT WHAT [REASON]
record_result() { printf '%s\t%s\t%s\t%s\n' "$1" "$2" "$3" "${4:-}" >>"${TALWEG_TEST_LOG:-/dev/null}"; }

# skip WHAT REASON
skip() {
  echo "Skipped: $1, since $2"
  record_result skipped 1 "$1" "$2"
}
