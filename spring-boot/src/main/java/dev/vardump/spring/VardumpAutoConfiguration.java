package dev.vardump.spring;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;

/** Sets up the exception page and the panel in an application that has no template plugin. */
@AutoConfiguration
@Import(SharedConfiguration.class)
public final class VardumpAutoConfiguration {}
