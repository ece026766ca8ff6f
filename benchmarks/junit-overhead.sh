#!/usr/bin/env bash
# Times 2,000 passing tests in 50 classes under Surefire, with and without DumpOnFailure, and prints
# the ratios of the medians. Run `mvn install` first.
#
#   benchmarks/junit-overhead.sh [ROUNDS [MAVEN OPTION...]]
set -euo pipefail

rounds=${1:-7}
if ! [[ $rounds =~ ^[1-9][0-9]*$ ]]; then
  echo "ROUNDS cannot be \"$rounds\". Give a whole number, such as 7." >&2
  exit 2
fi
maven=(mvn -B -q "${@:2}")
consumer=$(cd "$(dirname "$0")/../consumers/projects/junit-assertions" && pwd)
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
cd "$project"

# The consumer build's pom, with the JVM's flags left to the command line and failures fatal.
sed -e 's/<argLine>.*\(-javaagent:[^<]*\)<.*/<argLine>${flags}<\/argLine>/' \
  -e '/testFailureIgnore/d' "$consumer/pom.xml" >pom.xml
mkdir -p src/test/java/com/shop
for class in $(seq 50); do
  {
    echo "package com.shop;"
    echo "import static org.assertj.core.api.Assertions.assertThat;"
    echo "import static org.junit.jupiter.api.Assertions.*;"
    echo "import java.util.*;"
    echo "import org.junit.jupiter.api.*;"
    echo "class Cart${class}Test {"
    echo "  List<String> cart;"
    echo "  @BeforeEach void fill() { cart = new ArrayList<>(List.of(\"tea\")); }"
    for test in $(seq 40); do
      echo "  @Test void adds$test() {"
      echo "    String sku = \"SKU-$test\";"
      echo "    cart.add(sku);"
      echo "    int size = cart.size();"
      echo "    assertEquals(2, size);"
      echo "    assertThat(cart).contains(sku);"
      ((test % 10)) || echo "    assertThrows(IndexOutOfBoundsException.class, () -> cart.get(size));"
      echo "  }"
    done
    echo "}"
  } >"src/test/java/com/shop/Cart${class}Test.java"
done

on=-Djunit.jupiter.extensions.autodetection.enabled=true
agent='-javaagent:${settings.localRepository}/dev/vardump/vardump-junit/0.3.0/vardump-junit-0.3.0.jar'
names=("no extension" "without locals" "with -javaagent" "attaching itself")
flags=("-Dunused" "$on -Dvardump.junit.locals=false" "$on $agent" "$on -XX:+EnableDynamicAgentLoading")

"${maven[@]}" test -Dflags="${flags[2]}"
TIMEFORMAT=%R
# The set-ups take turns, so that a busy moment does not fall on one alone.
for _ in $(seq "$rounds"); do
  for i in "${!names[@]}"; do
    { time "${maven[@]}" -o surefire:test -Dflags="${flags[i]}" >log 2>&1; } 2>>"times$i" || { cat log; exit 1; }
  done
done

median() { tr , . <"times$1" | LC_ALL=C sort -n | sed -n "$(((rounds + 1) / 2))p"; }
for i in "${!names[@]}"; do
  LC_ALL=C awk -v name="${names[i]}" -v time="$(median "$i")" -v base="$(median 0)" \
    'BEGIN { printf "%-17s %6.2f s  %.2f\n", name, time, time / base }'
done
