"""The forms in which agencies and locators write catalogs, each turned into titles and rows."""
