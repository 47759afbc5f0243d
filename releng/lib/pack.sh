# Turns built products into what is released. Sourced after toolchain.sh, with a JDK found.

version=$(sed -n 's|^  <version>\([0-9.]*\).*|\1|p' "$root/pom.xml")

# jars_without_notice FOLDER: the bundles of others in it that match no pattern in the first column of NOTICE.md.
jars_without_notice() {
  local patterns pattern jar name
  read -r -a patterns <<<"$(grep '^| `' "$root/NOTICE.md" | cut -d'|' -f2 | tr '`\n' '  ')"
  for jar in "$1"/*; do
    name=${jar##*/}
    for pattern in 'org.talweg.*' "${patterns[@]}"; do
      # Unquoted, so that it matches as a pattern.
      if [[ ${name%_[0-9]*.*} == $pattern ]]; then continue 2; fi
    done
    echo "$name"
  done
}

require_notices() {
  local missing
  missing=$(jars_without_notice "$1")
  [ -z "$missing" ] || die "check the licence of each of these, and add it to NOTICE.md: $missing"
}

copy_licences() { cp -R "$root/LICENSE" "$root/NOTICE.md" "$root/licenses" "$1"; }

# archive FOLDER FILE: packs the folder as a .zip or .tar.gz, for anyone to read.
archive() {
  local owner=(--uid 0 --gid 0)
  if [[ $(tar --version) == *GNU* ]]; then owner=(--owner 0 --group 0); fi
  chmod -R u+w,go-w,a+rX "$1"
  case $2 in
    *.zip) "$JAVA_HOME/bin/jar" --create --no-manifest --file "$2" -C "$(dirname "$1")" "$(basename "$1")" ;;
    *) tar -czf "$2" "${owner[@]}" --numeric-owner -C "$(dirname "$1")" "$(basename "$1")" ;;
  esac
}

# pack_product PRODUCT FILE [SITE]: one platform's archive; a .zip is for Windows. With the site, the projects that
# 'plugin new' writes build with Tycho as they are. The folder lib is the same everywhere, and comes from $product.
pack_product() (
  set -e
  require_notices "$1/plugins"
  staging=$(mktemp -d)
  trap 'rm -rf "$staging"' EXIT
  folder=$staging/talweg-$version
  mkdir -p "$folder/configuration"
  # Not p2's own records, which name the folder of the build, and which nothing reads.
  cp -R "$1/plugins" "$1/features" "$product/lib" "$root/README.md" "$root/docs" "$root/examples" "$folder"
  cp -R "$1/configuration/config.ini" "$1/configuration/org.eclipse.equinox.simpleconfigurator" "$folder/configuration"
  find "$folder/examples" \( -name '*.results*' -o -name target \) -prune -exec rm -r {} +
  copy_licences "$folder"
  if [ $# -gt 2 ]; then cp -R "$3" "$folder/site"; fi
  case $2 in
    *.zip) cp "$root/releng/product/scripts/talweg.cmd" "$folder" ;;
    *) cp "$root/releng/product/scripts/talweg" "$folder" ;;
  esac
  archive "$folder" "$2"
)

# pack_library PRODUCT FOLDER: the Maven repository 'maven', and its jars with those that they need in 'lib'.
pack_library() {
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 "$root/releng/tools/packing/src/org/talweg/releng/Library.java" \
    "$root" "$1/plugins" "$version" "$2" && copy_licences "$2"
}
