package com.shop;

import java.util.List;
import java.util.Map;

public record Order(long id, List<Line> lines, Map<String, String> notes) {}
