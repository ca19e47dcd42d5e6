package com.acme;

final class App {
    final Average filter = new Average();
}
