# Surveys a built product, and compares it with the baseline. Sourced with $root set.
. "$root/releng/lib/toolchain.sh"
. "$root/releng/lib/product.sh"

# survey FOLDER: fills FOLDER/baseline and FOLDER/reference from the product beside TALWEG, or else the checkout's.
survey() (
  set -e
  require_jdk
  if [ -d "$(dirname "${TALWEG:-$root/talweg}")/plugins" ]; then
    product=$(cd "$(dirname "$TALWEG")" && pwd)
  else
    require_product
  fi
  mkdir -p "$1/bundle"
  cp -R "$root/releng/tools/survey/META-INF" "$1/bundle"
  cp -R "$root/compatibility/fixtures/0.1" "$1/work"
  cd "$1/work"
  "$JAVA_HOME/bin/javac" -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -proc:none -cp "$product/plugins/*" -d "$1/bundle" \
    "$root"/releng/tools/survey/src/org/talweg/survey/*.java || exit
  framework=("$product"/plugins/org.eclipse.osgi_*.jar)
  TALWEG_HOME=$1/home "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED \
    "-Dtalweg.launcher=$product/talweg" -cp "${framework[0]}:$1/bundle" org.talweg.survey.Host \
    "$product" "$1/bundle" "$root/compatibility/samples.txt" "$1"
)

# keeps_promises OLD NEW: compares two folders of facts. Fails with each that is lost, and each new duty of an old subject.
keeps_promises() {
  awk '
    { subject = substr($0, 1, index($0, ": ")); duty = substr($0, length(subject) + 2, 5) == "must " }
    side == "old" { known[subject]; recorded[$0]; if (!duty) missing[$0]; next }
    { delete missing[$0] }
    duty && (subject in known) && !($0 in recorded) { print "new duty: " $0; broken = 1 }
    END { for (fact in missing) { print "lost: " fact; broken = 1 }; exit broken }
  ' side=old "$1"/*.txt side=new "$2"/*.txt
}
