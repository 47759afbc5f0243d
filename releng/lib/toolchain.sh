# Finds or installs what the build needs. Sourced by the other scripts, which set $root.
# Everything here prints to standard error, so that a command's own output stays clean.

minimum_java=21
maven_version=3.9.16
cache=$root/.cache

say() { printf 'talweg: %s\n' "$*" >&2; }

die() {
  say "$@"
  exit 2
}

# install_packages PURPOSE PACKAGE...: installs Debian packages as root, or else names the command that does.
install_packages() {
  local purpose=$1
  shift
  if ! command -v apt-get >/dev/null; then
    die "$purpose needs your system's equivalent of these Debian packages: $*"
  elif [ "$(id -u)" != 0 ]; then
    die "$purpose needs more packages. Install them with: sudo apt-get install $*"
  fi
  say "installing $* for $purpose"
  mkdir -p "$cache"
  # One unreachable source fails the update although the packages may be there, so only the install decides.
  apt-get update >"$cache/apt.log" 2>&1 </dev/null || true
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@" >>"$cache/apt.log" 2>&1 </dev/null ||
    die "apt-get could not install $*; see $cache/apt.log"
}

is_suitable_jdk() {
  local description version='JAVA_VERSION="([0-9]+)'
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  IFS= read -r -d '' description <"$1/release" || true
  [[ $description =~ $version ]] && [ "${BASH_REMATCH[1]}" -ge "$minimum_java" ]
}

find_jdk() {
  local candidate on_path=
  if command -v javac >/dev/null; then on_path=$(readlink -f "$(command -v javac)"); fi
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [ -n "$candidate" ] && is_suitable_jdk "$candidate"; then
      export JAVA_HOME=$candidate
      return 0
    fi
  done
  return 1
}

require_jdk() {
  find_jdk && return
  local package=openjdk-$minimum_java-jdk-headless
  if command -v apt-cache >/dev/null && apt-cache show "$package" >/dev/null 2>&1; then
    install_packages "building Talweg" "$package"
  fi
  find_jdk || die "no JDK $minimum_java or later was found. Install one, such as Eclipse Temurin, or set JAVA_HOME."
}

# Sets $maven. Tycho needs Maven 3.9; any older Maven can fetch it, through the user's own mirror settings.
require_maven() {
  maven=$cache/apache-maven-$maven_version/bin/mvn
  [ -x "$maven" ] && return
  command -v mvn >/dev/null || install_packages "building Talweg" maven
  say "fetching Maven $maven_version"
  mkdir -p "$cache"
  local download
  # Outside the checkout, where an old Maven would trip over .mvn/extensions.xml.
  download=$(mktemp -d)
  (cd "$download" && mvn -B dependency:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin") >"$cache/maven.log" 2>&1 </dev/null ||
    die "Maven $maven_version could not be fetched; see $cache/maven.log"
  tar -xzf "$download"/apache-maven-*.tar.gz -C "$download"
  mv "$download/apache-maven-$maven_version" "$cache/"
  rm -r "$download"
}

require_gtk() {
  local libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  case $libraries in
    *libgtk-3.so.0*) ;;
    *) install_packages "the window" libgtk-3-0 librsvg2-common fonts-dejavu-core ;;
  esac
}

require_xvfb() {
  { command -v xvfb-run && command -v xauth; } >/dev/null || install_packages "the UI tests" xvfb xauth
}

# The system's Python, which Talweg finds whatever comes first on the PATH.
require_scipy() {
  /usr/bin/python3 -c 'import scipy.optimize' 2>/dev/null || install_packages "the tests of SciPy's solvers" python3-scipy
}

has_slurm() { PATH=$PATH:/usr/sbin type slurmctld slurmd sbatch munged >/dev/null 2>&1; }

require_slurm() {
  has_slurm || install_packages "the tests on a cluster" slurmctld slurmd slurm-client munge
  PATH=$PATH:/usr/sbin
}
