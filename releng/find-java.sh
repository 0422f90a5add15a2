# Sourced by the start and build scripts. Sets JAVA_HOME to a Java 21 or newer that has the tool named, or exits.
# The version comes from the JDK's release file, since starting each candidate would slow every command.

is_suitable_java() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='=".-' read -r key _ major _; do
    [ "$key" = JAVA_VERSION ] && { [ "$major" -ge 21 ] 2>/dev/null; return; }
  done <"$1/release"
  return 1
}

find_java() {
  is_suitable_java "${JAVA_HOME:-}" "$1" && return
  on_path=$(command -v "$1") && on_path=$(readlink -f "$on_path")
  for JAVA_HOME in "${on_path%/bin/*}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    is_suitable_java "$JAVA_HOME" "$1" && export JAVA_HOME && return
  done
  echo "groundline: no Java 21 or newer was found. Install a JDK (Temurin, or openjdk-21-jdk), or set JAVA_HOME to one." >&2
  exit 1
}
