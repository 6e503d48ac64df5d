#include <stdexcept>

int main() {
  throw std::runtime_error("no such key"); // at: throw
}
