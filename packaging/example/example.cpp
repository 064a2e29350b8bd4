// Prints the derivations of a sentence: example GRAMMAR SENTENCE
#include <iostream>
#include <tulipa/tulipa.hpp>

int main(int count, char** arguments) {
  if (count != 3) return 2;
  try {
    const auto grammar = tulipa::load_grammar(arguments[1]);
    const auto result = tulipa::Parser{grammar}.parse(arguments[2]);
    for (const auto& parse : result.parses(10)) std::cout << parse.derivation() << '\n';
    return result.accepted() ? 0 : 1;
  } catch (const tulipa::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
