package com.shop

import dev.vardump.junit.DumpOnFailure
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.extension.ExtendWith

data class Cart(val lines: List<Line>, val coupon: String? = null) {
    fun total(shipping: Int = 5) = lines.sumOf { it.quantity } + shipping
}

@ExtendWith(DumpOnFailure::class)
class ValuesTest {
    private val cart = Cart(listOf(Line("TEA", 2)))

    @Test
    fun properties() {
        assertTrue(cart.lines.first().sku == "MUG" || cart.lines[0].quantity > cart.lines.size + 1)
    }

    @Test
    fun nulls() {
        assertEquals(6, cart.coupon?.length ?: cart.total())
    }

    @Test
    fun keyword() {
        val sku = " tea"
        assert(sku.trim().uppercase().startsWith("M"))
    }

    @Test
    fun template() {
        val line = cart.lines.single()
        assertTrue("${line.sku}-${line.quantity}" in setOf("TEA-3") && !line.sku.isEmpty())
    }

    @Test
    fun conversions() {
        var hits = 1
        val total = cart.lines.size + 3
        hits += total - 4
        assertEquals("", "$hits$total" + (hits.toDouble() / total) + (total shl 1))
    }

    @Test
    fun identity() {
        val line = cart.lines.single()
        val any: Any = line
        assertTrue(line.copy() === line || any is IntArray)
    }
}
