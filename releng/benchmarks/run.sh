# Sourced by each benchmark's script.
set -euo pipefail
root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
. "$root/releng/lib/toolchain.sh"
. "$root/releng/lib/product.sh"

# Runs the named class, with any further arguments, on the product's jars. Builds the product if need be.
run_benchmark() {
  require_jdk
  require_product
  exec "$JAVA_HOME/bin/java" -cp "$product/plugins/*" "$root/releng/benchmarks/src/org/talweg/benchmarks/$1.java" \
    "${@:2}"
}
