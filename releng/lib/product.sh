# Keeps the built product in step with the sources. Sourced after toolchain.sh.

products=$root/releng/product/target/products/org.talweg.product
stamp=$products/sources.cksum

# Sets $product to the one for this machine, which alone the build gives a start script.
locate_product() {
  for product in "$products"/*/*/*{,/Eclipse.app/Contents/Eclipse}; do
    if [ -f "$product/talweg" ]; then return; fi
  done
}
locate_product

# The time at which the sources were last seen to be the product's.
checked=$root/releng/product/target/sources.checked

# find_sources EXPRESSION...: applies find's expression to each file and folder that the product is made of.
find_sources() {
  (
    cd "$root"
    find pom.xml .mvn bundles features targetplatform releng/product releng/tools/codegen releng/lint \
      \( -name target -o -name src-gen -o -name '*.tests' -o -name '*.testing' -o -name '.?*' ! -name .mvn \) -prune \
      -o ! -name pom.tycho "$@"
  )
}

# By content, not by date, so that a deleted file or a change of branch counts too.
source_checksum() { find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum; }

# The content is read only if some inode has changed. No copying can set that time back, and a deletion is its folder's.
is_product_current() {
  local changed
  [ -r "$stamp" ] || return 1
  if [ "$checked" -nt "$stamp" ] && changed=$(find_sources -cnewer "$checked" -print -quit) && [ -z "$changed" ]; then return; fi
  { : >"$checked.$$"; } 2>/dev/null || true
  if [ "$(<"$stamp")" = "$(source_checksum)" ]; then
    mv -f "$checked.$$" "$checked" 2>/dev/null || true
  else
    rm -f "$checked.$$"
    return 1
  fi
}

require_product() {
  is_product_current && return
  mkdir -p "$cache" 2>/dev/null || die "Talweg must be built first, and $root cannot be written"
  (
    # A second start waits for the first one's build.
    if command -v flock >/dev/null; then flock 9; fi
    is_product_current && exit
    require_maven
    say "building; this takes a minute, or several the first time"
    checksum=$(source_checksum)
    if ! "$root/releng/mvn" clean verify -DskipTests >"$cache/build.log" 2>&1 </dev/null; then
      grep -A2 '^\[ERROR' "$cache/build.log" | grep -v osgi.platform | head -n 30 >&2 || true
      die "the build failed; see $cache/build.log"
    fi
    echo "$checksum" >"$stamp"
  ) 9>"$cache/build.lock" || exit 2
  locate_product
}
