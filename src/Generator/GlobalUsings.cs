global using FixKeys = UrlFramework.Generators.Model.FixKeys;
