#!/usr/bin/env bash
# Measures what the JUnit extension costs tests that pass. It runs the published test suites of real
# libraries in four set-ups, and prints the median CPU time of each, child processes included.
# It fails if any set-up changes a suite's results. Run `mvn install -Pjars` first.
#
#   benchmarks/test-overhead.sh [ROUNDS [SUITE...]]
#
# REPOSITORY names another local Maven repository, and WORK a folder to keep the unpacked suites in.
set -euo pipefail
export LC_ALL=C

rounds=${1:-3}
if ! [[ $rounds =~ ^[1-9][0-9]*$ ]]; then
  echo "ROUNDS cannot be \"$rounds\". Give a whole number, such as 3." >&2
  exit 2
fi
suites=("${@:2}")
((${#suites[@]})) || suites=(cli csv text validator one-test)
repository=${REPOSITORY:-$HOME/.m2/repository}
version=$(sed -n 's:.*<version>\(.*\)</version>.*:\1:p' "$(dirname "$0")/../pom.xml" | head -n 1)
if [[ -z ${WORK:-} ]]; then
  WORK=$(mktemp -d)
  trap 'rm -rf "$WORK"' EXIT
fi

# Sets the library, the jars that its tests need, and JUnit's arguments for choosing the tests.
# Left out are tests that use the network, close System.out, need the sources or gigabytes, try
# every locale, or are benchmarks themselves.
describe() {
  local io=commons-io:commons-io:2.20.0 lang=org.apache.commons:commons-lang3:3.18.0
  local mockito=(org.mockito:mockito-core:5.24.0 net.bytebuddy:byte-buddy{,-agent}:1.17.7
    org.objenesis:objenesis:3.3)
  select=(--scan-class-path target/test-classes)
  case $1 in
    cli | one-test)
      library=commons-cli:commons-cli:1.10.0
      needs=("$io" "$lang" org.apache.commons:commons-text:1.14.0 "${mockito[@]}")
      [[ $1 == cli ]] || select=(-m 'org.apache.commons.cli.OptionsTest#testSimple')
      ;;
    csv)
      library=org.apache.commons:commons-csv:1.14.1
      needs=("$io" "$lang" commons-codec:commons-codec:1.19.0 com.h2database:h2:2.2.224 "${mockito[@]}")
      select+=(-N '.*(Performance|Benchmark|CSVPrinterTest).*')
      ;;
    text)
      library=org.apache.commons:commons-text:1.14.0
      needs=("$io" "$lang" org.apache.commons:commons-rng-{simple,core,client-api}:1.6 "${mockito[@]}")
      select+=(-N '.*(lookup|Interpolator|OssFuzz|Performance|jmh|EntityArrays|StringBuilderTest|StrBuilderTest|FormatTest).*')
      ;;
    validator)
      library=commons-validator:commons-validator:1.10.0
      needs=("$lang" commons-logging:commons-logging:1.3.5 org.apache.commons:commons-csv:1.14.1 "$io"
        commons-codec:commons-codec:1.19.0 org.junit-pioneer:junit-pioneer:1.9.1)
      select=(-p org.apache.commons.validator.routines)
      ;;
    *)
      echo "There is no suite \"$1\". Use cli, csv, text, validator or one-test." >&2
      exit 2
      ;;
  esac
}

# Prints the path of group:artifact:version, with a classifier if one is given.
jar_of() {
  local group artifact release
  IFS=: read -r group artifact release <<<"$1"
  local file=$repository/${group//.//}/$artifact/$release/$artifact-$release${2:+-$2}.jar
  [[ -f $file ]] || mvn -B -q "-Dmaven.repo.local=$repository" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:get -Dtransitive=false \
    "-Dartifact=$1:jar${2:+:$2}" >&2 || exit 2
  echo "$file"
}

# Lays the suite out as a Maven build leaves it, in the current folder.
unpack() {
  [[ -d target/test-classes ]] && return
  local classes tests
  classes=$(jar_of "$library")
  tests=$(jar_of "$library" tests)
  mkdir -p target/classes target/test-classes src/test
  (cd target/classes && jar xf "$classes")
  (cd target/test-classes && jar xf "$tests")
  ln -s ../../target/test-classes src/test/resources
}

median() { sort -n "$1" | sed -n "$(((rounds + 1) / 2))p"; }

mkdir -p "$WORK"
cd "$WORK"
extension=$(jar_of "dev.vardump:vardump-junit:$version")
jacoco=$(jar_of org.jacoco:org.jacoco.agent:0.8.13 runtime)
on=-Djunit.jupiter.extensions.autodetection.enabled=true
names=(plain JaCoCo -javaagent attaching)
flags=(-Dplain "-javaagent:$jacoco=append=false" "$on -javaagent:$extension" "$on")

TIMEFORMAT='%U %S %R'
printf '%-10s %6s %8s %10s %10s %10s\n' suite tests "${names[@]}"
for suite in "${suites[@]}"; do
  describe "$suite"
  mkdir -p "$WORK/$suite"
  cd "$WORK/$suite"
  unpack
  path=target/test-classes:target/classes
  for each in org.junit.platform:junit-platform-console-standalone:1.13.4 \
    dev.vardump:vardump-{junit,core}:"$version" "${needs[@]}"; do
    path+=:$(jar_of "$each")
  done
  rm -f cpu? wall?
  # The set-ups take turns, so that a busy moment does not fall on one alone.
  for _ in $(seq "$rounds"); do
    for i in "${!names[@]}"; do
      # shellcheck disable=SC2086 # The flags are several words.
      { time java ${flags[i]} -Dfile.encoding=UTF-8 -cp "$path" \
        org.junit.platform.console.ConsoleLauncher execute -e junit-jupiter --details=summary \
        --disable-ansi-colors "${select[@]}" >"output$i" 2>&1 || true; } 2>seconds
      awk '{ print $1 + $2 }' seconds >>"cpu$i"
      awk '{ print $3 }' seconds >>"wall$i"
      grep -E '^  JUnit Jupiter:|^\[ +[0-9]+ (tests|containers) ' "output$i" >"results$i" || cat "output$i"
      if ! diff results0 "results$i" || ! grep -Eq ' [1-9][0-9]* tests successful' results0 ||
        ! grep -q ' 0 tests failed' results0; then
        echo "$suite did not pass, or had other results with ${names[i]}." >&2
        exit 1
      fi
    done
  done
  tests=$(awk '/tests successful/ { print $2 }' results0)
  if [[ $suite == one-test ]]; then
    for kind in cpu wall; do
      echo "$(median ${kind}0) $(median ${kind}1) $(median ${kind}2) $(median ${kind}3)" |
        awk -v name="one, $kind" '{ printf "%-10s %6d %6.2f s %+8.2f s %+8.2f s %+8.2f s\n",
          name, 1, $1, $2 - $1, $3 - $1, $4 - $1 }'
    done
  else
    echo "$(median cpu0) $(median cpu1) $(median cpu2) $(median cpu3)" |
      awk -v name="$suite" -v tests="$tests" '{ printf "%-10s %6d %6.2f s %10.2f %10.2f %10.2f\n",
        name, tests, $1, $2 / $1, $3 / $1, $4 / $1 }'
  fi
done
