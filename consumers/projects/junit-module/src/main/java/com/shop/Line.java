package com.shop;

public record Line(String sku, int quantity) {}
