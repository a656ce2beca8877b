"""Upserting a nested document by external id, all or nothing. docs/api.md states the rules."""
