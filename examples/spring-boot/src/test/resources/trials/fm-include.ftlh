<#include "fm-inclde.ftlh">
