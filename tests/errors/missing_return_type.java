class Main {
    greet() {}
}
