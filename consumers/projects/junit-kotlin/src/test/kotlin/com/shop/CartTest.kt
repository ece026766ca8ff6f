package com.shop

import dev.vardump.junit.DumpOnFailure
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertAll
import org.junit.jupiter.api.extension.ExtendWith

data class Line(val sku: String, val quantity: Int)

private fun Line.shouldBeOrdered(least: Int) = assertTrue(quantity >= least)

@ExtendWith(DumpOnFailure::class)
class CartTest {
    private val lines = listOf(Line("TEA", 2), Line("MUG", 0))

    @Test
    fun `every line is ordered`() {
        lines.forEach { line ->
            line.shouldBeOrdered(1)
        }
    }

    @Test
    fun grouped() {
        val first = lines.first()
        assertAll({
            val doubled = first.copy(quantity = first.quantity * 2)
            assertEquals(Line("TEA", 5), doubled)
        })
    }

    @Test
    fun inlined() {
        val wanted = "POT"
        lines.first { it.sku == wanted }
    }
}
