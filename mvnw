#!/bin/sh
# Runs Maven 3.9, which Tycho needs. An older Maven is used once, to fetch the pinned one by its coordinates.
set -eu
version=3.9.16
dists=${MAVEN_USER_HOME:-$HOME/.m2}/dists
maven=$dists/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  . "$(dirname "$0")/releng/scripts/needs.sh"
  need maven
  echo "Fetching Maven $version into $dists" >&2
  mkdir -p "$dists"
  scratch=$(mktemp -d "$dists/fetch.XXXXXX")
  # Its own .mvn folder keeps the old Maven from loading Tycho.
  mkdir "$scratch/.mvn"
  (
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch"
    mvn -B -q ${MAVEN_ARGS:-} org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
    tar xzf ./*.tar.gz
    [ -d "$maven" ] || mv "apache-maven-$version" "$dists/"
  )
fi
exec "$maven/bin/mvn" "$@"
